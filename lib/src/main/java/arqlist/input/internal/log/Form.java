package arqlist.input.internal.log;

import java.util.List;

/** One way to write frames in lines of text. */
interface Form {
  /** Gives each line its frame, or a reason to skip it. Lines of another form are unreadable. */
  Log read(List<LogLine> lines);

  /** The leading bytes of a frame that fix its length, as a rule. */
  default int identifierBytes() {
    return 0;
  }
}
