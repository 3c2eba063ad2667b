package dev.oxp.eclipse.workbench;

import static dev.oxp.eclipse.workbench.Bench.act;
import static dev.oxp.eclipse.workbench.Bench.until;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;

/** Finds what is on the screen. */
final class Widgets {
  private Widgets() {}

  /** On the UI thread. */
  static <T extends Control> Stream<T> visible(Class<T> type) {
    return Stream.of(Display.getCurrent().getShells())
        .flatMap(Widgets::within)
        .filter(Control::isVisible)
        .filter(type::isInstance)
        .map(type::cast);
  }

  static <T extends Control> T find(Class<T> type, Predicate<T> test) {
    return until(
        "a " + type.getSimpleName(), () -> visible(type).filter(test).findFirst().orElse(null));
  }

  static StyledText text(String part) {
    return until(
        part,
        () ->
            visible(StyledText.class)
                .filter(text -> text.getText().contains(part))
                .findFirst()
                .orElse(null));
  }

  static Label label(String part) {
    return until(
        part,
        () ->
            visible(Label.class)
                .filter(label -> label.getText().contains(part))
                .findFirst()
                .orElse(null));
  }

  /** Of a hover or the like, or null. On the UI thread. */
  static String popupText(String part) {
    return visible(StyledText.class)
        .filter(text -> !text.getShell().equals(Bench.window()))
        .map(StyledText::getText)
        .filter(text -> text.contains(part))
        .findFirst()
        .orElse(null);
  }

  /** A wizard's work shows before it has finished, and until then it cannot be closed. */
  static void untilNoDialog() {
    until(
        "the dialog to close",
        () -> {
          if (visible(Shell.class).count() > 1) {
            return false;
          }
          Bench.window().forceActive();
          return Display.getCurrent().getFocusControl() != null;
        });
  }

  /** Selects the row of a table that has some text. */
  static Table row(String part) {
    return row(part, SWT.Selection);
  }

  /** As a double click would. */
  static void choose(String part) {
    row(part, SWT.Selection, SWT.DefaultSelection);
  }

  /** In one step, as a table that is still being filled forgets its selection. */
  private static Table row(String part, int... events) {
    return until(
        "the row " + part,
        () ->
            visible(Table.class)
                .flatMap(table -> Stream.of(table.getItems()))
                .filter(item -> item.getText().contains(part))
                .findFirst()
                .map(
                    item -> {
                      Table table = item.getParent();
                      table.setSelection(item);
                      for (int event : events) {
                        send(table, event, item);
                      }
                      return table;
                    })
                .orElse(null));
  }

  /** Selects the row of a tree that starts with some text, opening the tree's top rows. */
  static void node(String start) {
    until(
        "the node " + start,
        () -> {
          for (Tree tree : visible(Tree.class).toList()) {
            for (TreeItem top : tree.getItems()) {
              if (!top.getExpanded() && top.getText().matches("(Errors|Warnings) .*")) {
                send(tree, SWT.Expand, top);
                top.setExpanded(true);
              }
              for (TreeItem item :
                  Stream.concat(Stream.of(top), Stream.of(top.getItems())).toList()) {
                if (item.getText().startsWith(start)) {
                  tree.setFocus();
                  tree.setSelection(item);
                  send(tree, SWT.Selection, item);
                  return true;
                }
              }
            }
          }
          return false;
        });
  }

  /** The row with some text in a tree of tick boxes. It opens the rows above it. */
  static TreeItem tickBox(String part) {
    return until(
        "the tick box " + part,
        () ->
            visible(Tree.class)
                .filter(tree -> (tree.getStyle() & SWT.CHECK) != 0)
                .flatMap(tree -> Stream.of(tree.getItems()))
                .flatMap(Widgets::opened)
                .filter(item -> item.getText().contains(part))
                .findFirst()
                .orElse(null));
  }

  static void tick(TreeItem item) {
    act(
        () -> {
          item.setChecked(true);
          Event event = new Event();
          event.item = item;
          event.detail = SWT.CHECK;
          item.getParent().notifyListeners(SWT.Selection, event);
        });
  }

  private static Stream<TreeItem> opened(TreeItem item) {
    if (item.getItemCount() > 0 && !item.getExpanded()) {
      send(item.getParent(), SWT.Expand, item);
      item.setExpanded(true);
    }
    return Stream.concat(Stream.of(item), Stream.of(item.getItems()).flatMap(Widgets::opened));
  }

  static void push(String label) {
    Button button =
        find(
            Button.class,
            each -> each.isEnabled() && each.getText().replace("&", "").startsWith(label));
    Display.getDefault().asyncExec(() -> send(button, SWT.Selection, null));
  }

  /** Fills in the field after a label. */
  static void fill(String label, String value) {
    Label before = find(Label.class, each -> each.getText().replace("&", "").equals(label));
    act(
        () -> {
          List<Control> row = List.of(before.getParent().getChildren());
          Control field = row.get(row.indexOf(before) + 1);
          if (field instanceof Combo list) {
            list.setText(value);
          } else {
            ((Text) field).setText(value);
          }
        });
  }

  /** Opens the menu of the control that has the focus, and picks an item by its labels. */
  static void menu(String... labels) {
    act(
        () -> {
          Menu top = Display.getCurrent().getFocusControl().getMenu();
          MenuItem item = null;
          for (String label : labels) {
            Menu menu = item == null ? top : item.getMenu();
            send(menu, SWT.Show, null);
            item =
                Stream.of(menu.getItems())
                    .filter(each -> labelOf(each).equals(label))
                    .findFirst()
                    .orElseThrow(
                        () -> new AssertionError(label + " is not in " + List.of(menu.getItems())));
          }
          send(item, SWT.Selection, null);
          send(top, SWT.Hide, null);
        });
  }

  /** Without its keys, and without the number that Debug As puts before it. */
  private static String labelOf(MenuItem item) {
    return item.getText().replace("&", "").replaceAll("^\\d |\t.*", "");
  }

  static void send(Widget widget, int type, Widget item) {
    Event event = new Event();
    event.item = item;
    widget.notifyListeners(type, event);
  }

  private static Stream<Control> within(Control control) {
    Control[] children =
        control instanceof Composite parent ? parent.getChildren() : new Control[0];
    return Stream.concat(Stream.of(control), Stream.of(children).flatMap(Widgets::within));
  }
}
