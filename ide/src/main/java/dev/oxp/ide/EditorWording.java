package dev.oxp.ide;

/** Rewords a finding for an editor, which has settings where the command line has options. */
public final class EditorWording {
  private EditorWording() {}

  public static String of(String message) {
    return message.replace(
        "with `--with`", "through `with` in oxp.json or the editor's setting for dependencies");
  }
}
