package arqlist.input;

import static arqlist.internal.Checks.require;

import arqlist.code.Word;
import java.util.List;
import java.util.Locale;

/** Recognises the format of a binary matrix, and reads its rows. */
final class MatrixFile {
  private MatrixFile() {}

  /** The matrix in a file, or typed in place of the file's name. */
  static List<Word> read(String fileOrMatrix) {
    return fileOrMatrix.matches("[\\d\\s;,\\[\\]]+")
        ? parse("The typed matrix", fileOrMatrix)
        : parse(fileOrMatrix, TextFile.read(TextFile.path(fileOrMatrix)));
  }

  private static List<Word> parse(String source, String text) {
    List<Line> all = Line.split(source, text);
    List<Line> lines = Line.withoutComments(all);
    require(!lines.isEmpty(), "%s holds comments only", source);
    return all.stream()
        .filter(line -> line.text().stripLeading().regionMatches(true, 0, "%%MatrixMarket", 0, 14))
        .findFirst()
        .map(banner -> SparseMatrix.matrixMarket(banner, lines))
        .orElseGet(
            () ->
                source.toLowerCase(Locale.ROOT).endsWith(".alist") || SparseMatrix.isAlist(lines)
                    ? SparseMatrix.alist(lines)
                    : DenseMatrix.parse(source, lines));
  }
}
