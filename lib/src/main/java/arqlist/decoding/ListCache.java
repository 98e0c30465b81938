package arqlist.decoding;

import arqlist.code.Word;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * The lists of received words, within a bound on their bytes. When it is full it forgets them all,
 * so that a look-up has nothing to record, and threads never wait for one.
 */
final class ListCache {
  private static final int BYTES_PER_ENTRY = 200; // The map's node and the objects' headers.
  private static final int BYTES_PER_STATE = Integer.BYTES + Double.BYTES;

  private final long maxBytes;
  private final Function<Word, Candidates> find;
  private final Map<Word, Candidates> lists = new ConcurrentHashMap<>();
  private long heldBytes;

  ListCache(long maxBytes, Function<Word, Candidates> find) {
    this.maxBytes = maxBytes;
    this.find = find;
  }

  Candidates get(Word received) {
    Candidates list = lists.get(received);
    if (list == null) {
      list = find.apply(received);
      keep(received, list);
    }
    return list;
  }

  private synchronized void keep(Word received, Candidates list) {
    long ownStates = list.erased() ? 0 : list.states().length; // All erasures share one list.
    long bytes = BYTES_PER_ENTRY + received.length() / Byte.SIZE + BYTES_PER_STATE * ownStates;
    if (heldBytes + bytes > maxBytes) {
      lists.clear();
      heldBytes = 0;
    }
    if (lists.put(received, list) == null) {
      heldBytes += bytes;
    }
  }
}
