package dev.trufflesleef.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_32BE;
import static java.nio.charset.StandardCharsets.UTF_32LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The encoding of a script file. Python and Ruby read their own files, byte-order mark and coding comment included. */
final class ScriptText {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private ScriptText() {}

    /** The text without its byte-order mark. Malformed bytes are replaced, as Node.js does it, but with a warning. */
    static String decode(Path file, Consumer<String> warnings) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        Charset charset = charsetOf(file, bytes);
        CharBuffer wellFormed = CharBuffer.allocate(bytes.length);
        if (charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), wellFormed, true)
                .isError()) {
            long line = 1 + wellFormed.flip().chars().filter(c -> c == '\n').count();
            warnings.accept("sleef run: warning: line %d of %s is not valid %s and is misread; save the file as UTF-8"
                    .formatted(line, file, charset));
        }
        String text = new String(bytes, charset);
        return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    }

    /** Refuses UTF-16 and UTF-32, for which the guest would report a puzzling syntax error or run nothing. */
    static void refuseWideEncoding(Path file) throws IOException {
        Charset charset = charsetOf(file, Files.readAllBytes(file));
        if (!charset.equals(UTF_8)) {
            throw new CommandFailure(file + " is in " + charset + ", which its language cannot read; save it as UTF-8");
        }
    }

    /** Ruby takes such a file for one line, and runs nothing if that starts with a comment. */
    static void refuseBareCarriageReturns(Path file) throws IOException {
        String text = Files.readString(file, ISO_8859_1);
        if (text.contains("\r") && !text.contains("\n")) {
            throw new CommandFailure(file + " ends its lines with CR alone, which Ruby cannot read; save it with LF");
        }
    }

    private static Charset charsetOf(Path file, byte[] bytes) {
        Charset marked = Stream.of(UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE)
                .filter(charset -> startsWith(bytes, BYTE_ORDER_MARK.getBytes(charset)))
                .findFirst()
                .orElse(UTF_8);
        if (marked.equals(UTF_8) && bytes.length >= 2 && (bytes[0] == 0 || bytes[1] == 0)) {
            throw new CommandFailure(file + " looks like UTF-16 without a byte-order mark; save it as UTF-8");
        }
        return marked;
    }

    private static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }
}
