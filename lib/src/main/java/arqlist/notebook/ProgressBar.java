package arqlist.notebook;

import arqlist.internal.Job;
import java.util.function.Consumer;

/** A job's progress in the output of its cell. It vanishes when the job ends. */
final class ProgressBar implements Job.Display {
  private static final Markup NOTHING = new Markup("", "");

  private final String name;
  private final Consumer<Html> screen;

  ProgressBar(Kernel kernel, String name) {
    this.name = name;
    screen = kernel.display(NOTHING);
  }

  @Override
  public void update(double fractionDone, long secondsLeft) {
    String left = secondsLeft < 120 ? secondsLeft + " s" : secondsLeft / 60 + " min";
    String text = name + ": about " + left + " left";
    screen.accept(
        new Markup(
            "<progress max=\"1000\" value=\""
                + Math.round(1000 * fractionDone)
                + "\"></progress> "
                + Markup.escape(text),
            text));
  }

  @Override
  public void close() {
    screen.accept(NOTHING);
  }
}
