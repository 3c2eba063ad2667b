package dev.oxp.lsp;

import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Source;
import dev.oxp.ide.completion.Completion;
import dev.oxp.ide.completion.Proposal;
import dev.oxp.ide.completion.SignatureHint;
import dev.oxp.ide.syntax.Snippet;
import dev.oxp.preview.text.QuickSamples;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.CompletionTriggerKind;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;

/** Translates completion, signature help and hover. */
final class AssistanceRequests {
  private AssistanceRequests() {}

  static CompletionList complete(Request request, CompletionParams params) {
    Source source = request.text();
    int offset = Positions.offset(source, params.getPosition());
    Completion completion =
        params.getContext() != null
                && params.getContext().getTriggerKind() == CompletionTriggerKind.TriggerCharacter
            ? Completion.afterMark(request.view(), offset)
            : Completion.at(request.view(), offset);
    ClientFeatures features = request.features();
    boolean takesSnippets = features.has("textDocument.completion.completionItem.snippetSupport");
    List<CompletionItem> items = new ArrayList<>();
    for (Proposal proposal : completion.proposals()) {
      CompletionItem item = new CompletionItem(proposal.label());
      item.setKind(kind(proposal.kind()));
      item.setSortText(Integer.toString(1000 + items.size()));
      item.setDetail(proposal.detail().isEmpty() ? null : proposal.detail());
      if (!proposal.doc().isEmpty()) {
        item.setDocumentation(
            features.markup(
                "textDocument.completion.completionItem.documentationFormat", proposal.doc()));
      }
      if (source.text().startsWith("<", proposal.span().start())
          && proposal.span().start() < proposal.span().end()) {
        // The range includes a half-typed tag, and the client filters by all of the range's text.
        item.setFilterText(source.text(proposal.span()) + proposal.label());
      } else if (source.text().startsWith(".", proposal.span().start())
          && proposal.snippet().startsWith("[")) {
        item.setFilterText("." + proposal.label());
      }
      boolean isSnippet = takesSnippets && proposal.snippet().matches("(?s).*[$\\n].*");
      item.setInsertTextFormat(isSnippet ? InsertTextFormat.Snippet : null);
      String text =
          isSnippet
              ? proposal.snippet()
              : Snippet.plain(proposal.snippet(), source, proposal.span().start());
      item.setTextEdit(Either.forLeft(Positions.edit(source, new Edit(proposal.span(), text))));
      items.add(item);
    }
    return new CompletionList(completion.isCut(), items);
  }

  static Optional<SignatureHelp> signature(Request request, Position position) {
    return SignatureHint.at(request.view(), request.offset(position))
        .map(
            signature -> {
              List<ParameterInformation> parameters = new ArrayList<>();
              for (int i = 0; i < signature.parameters().size(); i++) {
                ParameterInformation parameter =
                    new ParameterInformation(signature.parameters().get(i));
                if (request
                    .features()
                    .has(
                        "textDocument.signatureHelp.signatureInformation.parameterInformation.labelOffsetSupport")) {
                  parameter.setLabel(Tuple.two(signature.span(i).start(), signature.span(i).end()));
                }
                parameters.add(parameter);
              }
              MarkupContent doc =
                  request
                      .features()
                      .markup(
                          "textDocument.signatureHelp.signatureInformation.documentationFormat",
                          signature.doc());
              return new SignatureHelp(
                  List.of(new SignatureInformation(signature.label(), doc, parameters)),
                  0,
                  signature.active());
            });
  }

  static Optional<Hover> hover(Request request, Position position) {
    return dev.oxp.ide.hover.Hover.at(request.view(), request.offset(position), QuickSamples::of)
        .map(
            hover ->
                new Hover(
                    request.features().markup("textDocument.hover.contentFormat", hover.text()),
                    request.range(hover.span())));
  }

  private static CompletionItemKind kind(Proposal.Kind kind) {
    return switch (kind) {
      case KEY -> CompletionItemKind.Property;
      case VALUE -> CompletionItemKind.EnumMember;
      case METHOD -> CompletionItemKind.Method;
      case MESSAGE -> CompletionItemKind.Event;
      case STATE, CLASS -> CompletionItemKind.Class;
      case VARIABLE -> CompletionItemKind.Variable;
      case NAME -> CompletionItemKind.Reference;
      case FILE -> CompletionItemKind.File;
      case SYSTEM -> CompletionItemKind.Constant;
      case COLOUR -> CompletionItemKind.Color;
      case TEMPLATE -> CompletionItemKind.Snippet;
      case KEYWORD -> CompletionItemKind.Keyword;
    };
  }
}
