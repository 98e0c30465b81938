package arqlist;

import arqlist.context.MarkovModel;
import arqlist.context.TextSource;
import arqlist.input.TextFile;

/** The sample text, and the model of characters that the chapters train on its first 70%. */
public final class English {
  public static final String TEXT = TextFile.sample();
  public static final int SPLIT = (int) (0.7 * TEXT.length());
  public static final TextSource SOURCE = TextSource.characters(TEXT.substring(0, SPLIT));
  public static final MarkovModel MODEL = SOURCE.model();

  private English() {}
}
