package arqlist.input.internal.text;

import arqlist.code.Word;
import java.util.List;

/**
 * What a reader returns: its value, and the parts of the {@code Reading} that users are shown.
 *
 * @param value a code, a weight distribution, a model or a codebook
 */
public record Loaded<T>(
    T value, String summary, List<String> skipped, List<String> warnings, List<Word> matrix) {}
