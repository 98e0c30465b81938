package arqlist.notebook.internal.kernel;

import arqlist.internal.Job;
import arqlist.notebook.internal.kernel.Kernel.Output;
import arqlist.notebook.internal.text.Text;
import java.util.function.Consumer;

/** A job's progress in the output of its cell. It vanishes when the job ends. */
public final class ProgressBar implements Job.Display {
  private static final Output NOTHING = new Output("", "");

  private final String name;
  private final Consumer<Output> screen;

  /** Opens an empty display for the job of this name. */
  public ProgressBar(Kernel kernel, String name) {
    this.name = name;
    screen = kernel.display(NOTHING);
  }

  @Override
  public void update(double fractionDone, long secondsLeft) {
    long thousandths = Math.round(1000 * fractionDone);
    String left = secondsLeft < 120 ? secondsLeft + " s" : secondsLeft / 60 + " min";
    String text = name + ": about " + left + " left";
    String bar = "<progress max=\"1000\" value=\"%s\"></progress> ".formatted(thousandths);
    screen.accept(new Output(bar + Text.escape(text), text));
  }

  @Override
  public void close() {
    screen.accept(NOTHING);
  }
}
