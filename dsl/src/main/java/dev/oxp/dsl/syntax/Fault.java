package dev.oxp.dsl.syntax;

import com.google.common.base.CaseFormat;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import java.util.Optional;

/** Something wrong with how a file is written, whatever it is meant to say. */
public record Fault(Kind kind, Severity severity, Span span, String message, Optional<Fix> fix) {
  /** Each kind is reported by the rule of the same name. */
  public enum Kind {
    COMMENT_TOUCHES_WORD,
    DAMAGED_BINARY_PLIST,
    DUPLICATE_KEY,
    EMPTY_FILE,
    EMPTY_VALUE,
    EXTRA_SEPARATOR,
    IGNORED_XML_CONTENT,
    INVALID_COMMENT,
    INVALID_ESCAPE,
    INVALID_LITERAL,
    MALFORMED_XML,
    MISSING_LAST_SEMICOLON,
    MISSING_SEPARATOR,
    MISSION_SYNTAX,
    NESTING_TOO_DEEP,
    STRAY_TEXT,
    UNBALANCED_BRACKET,
    UNCLOSED_STRING,
    UNQUOTED_TEXT,
    WRONG_ENCODING,
    WRONG_QUOTES,
    WRONG_SEPARATOR;

    private final String ruleName = CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_HYPHEN, name());

    public String ruleName() {
      return ruleName;
    }
  }
}
