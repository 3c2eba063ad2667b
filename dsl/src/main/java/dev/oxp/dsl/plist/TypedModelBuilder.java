package dev.oxp.dsl.plist;

import dev.oxp.dsl.model.Action;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Node;
import dev.oxp.dsl.model.PlistFactory;
import dev.oxp.dsl.model.PlistPackage;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.syntax.PlistKind;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EClass;

/** Gives a model from XML or binary the typed classes that the grammar gives one from text. */
final class TypedModelBuilder {
  private static final PlistPackage TYPES = PlistPackage.eINSTANCE;

  private TypedModelBuilder() {}

  static Value apply(PlistKind kind, Value root) {
    if (!(root instanceof Dictionary plain)) {
      return root;
    }
    return switch (kind) {
      case PLAIN -> root;
      case AI ->
          retype(plain, TYPES.getStateMachine(), TYPES.getState(), TypedModelBuilder::handlers);
      case SHIPS -> retype(plain, TYPES.getShipData(), TYPES.getShip(), value -> value);
      case CHARACTERS ->
          retype(plain, TYPES.getCharacterData(), TYPES.getCharacterEntry(), value -> value);
    };
  }

  private static Value handlers(Value state) {
    return state instanceof Dictionary plain
        ? retype(plain, TYPES.getDictionary(), TYPES.getHandler(), TypedModelBuilder::actions)
        : state;
  }

  private static Value actions(Value handler) {
    List<Value> items = Values.items(handler);
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i) instanceof Text text) {
        Action action = (Action) like(text, TYPES.getAction());
        action.setValue(text.getValue());
        action.setValueOffset(text.getValueOffset());
        items.set(i, action);
      }
    }
    return handler;
  }

  private static Dictionary retype(
      Dictionary plain, EClass type, EClass entryType, UnaryOperator<Value> inside) {
    Dictionary typed = (Dictionary) like(plain, type);
    for (Entry entry : plain.getEntries()) {
      Entry typedEntry = (Entry) like(entry, entryType);
      typedEntry.setKey(entry.getKey());
      typedEntry.setValue(inside.apply(entry.getValue()));
      typed.getEntries().add(typedEntry);
    }
    return typed;
  }

  private static Node like(Node original, EClass type) {
    Node node = (Node) PlistFactory.eINSTANCE.create(type);
    node.place(original.span());
    node.setGuessed(original.isGuessed());
    return node;
  }
}
