package io.minpower.job.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.HexFormat;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** The hashes that identify content and runs: the first 128 bits of SHA-256, in hexadecimal. */
public final class Hashes {
  private static final int USUAL_CHARACTERS = 256;

  /** Copying it is quicker than asking the providers. */
  private static final MessageDigest FRESH = DigestUtils.getSha256Digest();

  private Hashes() {}

  public static MessageDigest start() {
    try {
      return (MessageDigest) FRESH.clone();
    } catch (CloneNotSupportedException e) {
      return DigestUtils.getSha256Digest();
    }
  }

  public static String finish(MessageDigest digest) {
    return HexFormat.of().formatHex(digest.digest(), 0, 16);
  }

  /** Doubles count by their bits, since Java versions print them differently. */
  public static String of(@Nullable Object... parts) {
    StringBuilder all = new StringBuilder(USUAL_CHARACTERS);
    for (Object part : parts) {
      String text =
          part instanceof Double number ? Double.toHexString(number) : String.valueOf(part);
      all.append(text.length()).append(':').append(text);
    }
    MessageDigest digest = start();
    digest.update(all.toString().getBytes(UTF_8));
    return finish(digest);
  }
}
