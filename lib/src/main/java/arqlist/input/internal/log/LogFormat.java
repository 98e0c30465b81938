package arqlist.input.internal.log;

import java.util.List;

/** One way to write frames in lines of text. */
interface LogFormat {
  /** Gives each line its frame, or a reason to skip it. Lines of another format are unreadable. */
  LogContents read(List<LogLine> lines);
}
