package dev.oxp.dsl.syntax;

import dev.oxp.dsl.model.Node;
import java.util.List;
import org.antlr.runtime.CommonToken;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.nodemodel.impl.CompositeNode;
import org.eclipse.xtext.nodemodel.impl.LeafNode;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Gives each object of the model its offset and length as its rule ends. It stands in for the
 * builder of Xtext's node model, which takes longer to make than the rest of a parse.
 */
final class PositionRecorder extends NodeModelBuilder {
  /** A rule that is being parsed. */
  private static final class RuleCall extends CompositeNode {
    final RuleCall caller;
    final int firstToken;
    @Nullable Node made;

    RuleCall(@Nullable RuleCall caller, int firstToken) {
      this.caller = caller == null ? this : caller;
      this.firstToken = firstToken;
    }

    @Override
    public ICompositeNode getParent() {
      return caller;
    }

    @Override
    public ICompositeNode getRootNode() {
      return this;
    }
  }

  private final ILeafNode anyLeaf = new LeafNode();
  private final List<CommonToken> tokens;
  private int consumed;

  PositionRecorder(List<CommonToken> tokens) {
    this.tokens = tokens;
  }

  @Override
  public ICompositeNode newRootNode(String text) {
    return new RuleCall(null, 0);
  }

  @Override
  public ICompositeNode newCompositeNode(EObject rule, int lookahead, ICompositeNode parent) {
    return new RuleCall((RuleCall) parent, consumed);
  }

  /** Xtext asks for this at an action such as {@code {Array}}. Ours all start their rule. */
  @Override
  public ICompositeNode newCompositeNodeAsParentOf(
      EObject action, int lookahead, ICompositeNode existing) {
    return existing;
  }

  @Override
  public ILeafNode newLeafNode(
      int offset,
      int length,
      EObject terminal,
      boolean isHidden,
      @Nullable SyntaxErrorMessage error,
      ICompositeNode parent) {
    consumed++;
    return anyLeaf;
  }

  @Override
  public void associateWithSemanticElement(ICompositeNode node, EObject object) {
    ((RuleCall) node).made = (Node) object;
  }

  @Override
  public ICompositeNode compressAndReturnParent(ICompositeNode node) {
    RuleCall call = (RuleCall) node;
    if (call.made != null && consumed > call.firstToken) {
      int start = tokens.get(call.firstToken).getStartIndex();
      call.made.setOffset(start);
      call.made.setLength(tokens.get(consumed - 1).getStopIndex() + 1 - start);
    }
    return call.caller;
  }
}
