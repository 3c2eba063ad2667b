package dev.oxp.workspace.inference;

import dev.oxp.workspace.api.NameKind;
import java.util.Optional;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.FunctionCall;

/**
 * A place where a script writes a name of some kind: in a string, or as a member's name.
 *
 * @param node the string or the member's name
 * @param isPrefix whether the rest of the name is worked out as the script runs
 * @param mustExist whether it goes straight to a function that needs it, and so is a {@code
 *     Reference} too
 * @param source the call that it belongs to, as a choice does to its {@code runScreen}
 */
public record NameUse(
    NameKind kind,
    String name,
    AstNode node,
    boolean defines,
    boolean isPrefix,
    boolean mustExist,
    Optional<FunctionCall> source) {}
