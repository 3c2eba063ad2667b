import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes a java.exe ask Windows for UTF-8 as its code page. Without that it cannot start from a
 * folder whose path has a letter outside the system's code page, not even by its short name.
 */
final class Utf8Launcher {
  /** The settings that are replaced concern only windows on a screen. */
  private static final Pattern SETTINGS =
      Pattern.compile("(?s)<asmv3:windowsSettings.*?</asmv3:windowsSettings>");

  private static final String UTF_8 =
      "<asmv3:windowsSettings>"
          + "<activeCodePage xmlns=\"http://schemas.microsoft.com/SMI/2019/WindowsSettings\">"
          + "UTF-8</activeCodePage></asmv3:windowsSettings>";

  // Offsets in a 64-bit Windows program: the first from its start, the others from its header.
  private static final int HEADER_POINTER = 0x3c;
  private static final int CHECKSUM = 88;
  private static final int SIGNATURE_POINTER = 168;

  public static void main(String[] arguments) throws IOException {
    Path program = Path.of(arguments[0]);
    byte[] bytes = Files.readAllBytes(program);
    Matcher old = SETTINGS.matcher(new String(bytes, ISO_8859_1));
    if (!old.find() || old.group().length() < UTF_8.length()) {
      throw new IOException(program + " has no room in its manifest for the code page.");
    }
    Arrays.fill(bytes, old.start(), old.end(), (byte) ' ');
    System.arraycopy(UTF_8.getBytes(ISO_8859_1), 0, bytes, old.start(), UTF_8.length());
    Files.write(program, unsigned(bytes));
  }

  /** The maker's signature, which ends the file, no longer fits it. */
  private static byte[] unsigned(byte[] bytes) {
    ByteBuffer program = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int header = program.getInt(HEADER_POINTER);
    int signature = program.getInt(header + SIGNATURE_POINTER);
    program.putInt(header + CHECKSUM, 0).putLong(header + SIGNATURE_POINTER, 0);
    return signature == 0 ? bytes : Arrays.copyOf(bytes, signature);
  }
}
