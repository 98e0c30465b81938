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
  private static final String INPUT =
      """
      <div %s data-slider><label>%s <input type="range" min="0" max="%s" value="%s" disabled \
      autocomplete="off" data-lm-suppress-shortcuts></label>\s""";

  static <T> Html of(String label, List<T> values, int start, Function<? super T, ?> function) {
    Ranges.within("The number of a slider's values", values.size(), 1, MAX_FRAMES);
    List<Html> frames = new ArrayList<>();
    try (Job job = new Job("Computing the frames", values.size())) {
      for (T value : values) {
        frames.add(Markup.of(function.apply(value)));
        job.advance(1);
      }
    }
    String[] readings = new String[frames.size()];
    String[] pictures = new String[frames.size()];
    Job.forEach(
        "Drawing the frames",
        frames.size(),
        i -> {
          String state = i == start ? " data-default>" : " style=\"display:none\">";
          readings[i] = "<span" + state + Sentence.value(values.get(i)).html() + "</span>";
          Html frame = frames.stream().reduce(frames.get(i), Slider::spanning);
          pictures[i] = "<div" + state + frame.html() + "</div>";
        });
    Text name = Text.typeset(label);
    String input = INPUT.formatted(Markup.NO_MATH, name.html(), values.size() - 1, start);
    String output = "<output>" + String.join("", readings) + "</output></div>";
    String html = input + output + "<div>" + String.join("", pictures) + "</div>" + Markup.CONTROLS;
    String setting = name.plain() + " = " + Sentence.value(values.get(start)).plain();
    return new Markup(Markup.merged(html), setting + ": " + frames.get(start));
  }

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
