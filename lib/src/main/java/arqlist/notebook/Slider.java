package arqlist.notebook;

import static arqlist.internal.Checks.require;

import arqlist.internal.Job;
import arqlist.internal.Ranges;
import arqlist.notebook.internal.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A range input above frames that are drawn beforehand. controls.js shows one at a time. */
final class Slider {
  private static final int MAX_FRAMES = 100;
  private static final String SLIDER =
      """
      <div %s data-slider><label>%s <input type="range" min="0" max="%s" value="%s" disabled \
      autocomplete="off" data-lm-suppress-shortcuts></label> <output>%s</output></div><div>%s</div>""";

  private Slider() {}

  static <T> Html of(String label, List<T> values, int start, Function<? super T, ?> function) {
    Ranges.within("The number of a slider's values", values.size(), 1, MAX_FRAMES);
    List<Html> frames = frames(values, function);
    String[] drawn = drawnOnCommonAxes(frames);
    StringBuilder readings = new StringBuilder();
    StringBuilder pictures = new StringBuilder();
    for (int i = 0; i < drawn.length; i++) {
      String state = i == start ? "data-default" : "style=\"display:none\"";
      readings.append("<span " + state + ">" + Sentence.value(values.get(i)).html() + "</span>");
      pictures.append("<div " + state + ">" + drawn[i] + "</div>");
    }
    Text name = Text.typeset(label);
    String html =
        SLIDER.formatted(Markup.NO_MATH, name.html(), values.size() - 1, start, readings, pictures);
    String setting = name.plain() + " = " + Sentence.value(values.get(start)).plain();
    return new Markup(Markup.merged(html + Markup.CONTROLS), setting + ": " + frames.get(start));
  }

  /** One after another, as a cell's function need not be safe for threads. */
  private static <T> List<Html> frames(List<T> values, Function<? super T, ?> function) {
    List<Html> frames = new ArrayList<>();
    try (Job job = new Job("Computing the frames", values.size())) {
      for (T value : values) {
        frames.add(Markup.of(function.apply(value)));
        job.advance(1);
      }
    }
    return frames;
  }

  private static String[] drawnOnCommonAxes(List<Html> frames) {
    String[] drawn = new String[frames.size()];
    Job.forEach(
        "Drawing the frames",
        frames.size(),
        i -> {
          Html frame = frames.get(i);
          for (Html other : frames) {
            frame = spanning(frame, other);
          }
          drawn[i] = frame.html();
        });
    return drawn;
  }

  /** The place of the starting value. A number stands for the nearest of the values. */
  static int indexOf(Object start, List<?> values) {
    if (start instanceof Number number && values.stream().allMatch(Number.class::isInstance)) {
      Comparator<Integer> nearness =
          Comparator.comparingDouble(
              i -> Math.abs(((Number) values.get(i)).doubleValue() - number.doubleValue()));
      return IntStream.range(0, values.size()).boxed().min(nearness).orElse(0);
    }
    require(
        values.contains(start),
        "The slider cannot start at %s, which is none of its values",
        start);
    return values.indexOf(start);
  }

  /** The frame, with each plot's axes widened to those of the plot at its place in the other. */
  private static Html spanning(Html frame, Html other) {
    if (frame instanceof Group group && other instanceof Group peer) {
      List<Html> parts = new ArrayList<>(group.parts());
      for (int i = 0; i < Math.min(parts.size(), peer.parts().size()); i++) {
        parts.set(i, spanning(parts.get(i), peer.parts().get(i)));
      }
      return new Group(parts, group.style());
    }
    return frame instanceof Plot plot && other instanceof Plot peer ? plot.spanning(peer) : frame;
  }
}
