package arqlist.context;

import static arqlist.internal.Checks.require;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/**
 * A closed class is a set of states that all lead to each other and to no state outside. Every
 * chain has one, and its stationary distribution is unique just when it has no second. That depends
 * only on which transitions are possible, so it is decided here with no arithmetic, in M^2 steps.
 */
final class ClosedClass {
  private interface Graph {
    boolean hasEdge(int from, int to);
  }

  private ClosedClass() {}

  /** The states of the chain's only closed class, ascending. Refuses a chain with several. */
  static int[] onlyOneOf(double[][] transitions) {
    int states = transitions.length;
    Graph forwards = (from, to) -> transitions[from][to] > 0;
    Graph backwards = (from, to) -> transitions[to][from] > 0;

    // Take an unmarked state, mark all that lead to it, and repeat. The last one taken leads to no
    // state marked before its turn, so whatever it leads to leads back: it is in a closed class.
    BitSet marked = new BitSet();
    int member = 0;
    while (marked.cardinality() < states) {
      member = marked.nextClearBit(0);
      spread(backwards, states, member, marked);
    }

    int stranger = spread(backwards, states, member, new BitSet()).nextClearBit(0);
    require(
        stranger == states,
        "The stationary distribution is not unique, as states %s and %s never lead to each other; give a prior",
        Math.min(member, stranger),
        Math.max(member, stranger));
    return spread(forwards, states, member, new BitSet()).stream().toArray();
  }

  /** Marks the start, and all that it reaches through unmarked states. Returns the marks. */
  private static BitSet spread(Graph graph, int states, int start, BitSet marked) {
    Deque<Integer> waiting = new ArrayDeque<>();
    marked.set(start);
    waiting.add(start);
    while (!waiting.isEmpty()) {
      int from = waiting.remove();
      for (int to = marked.nextClearBit(0); to < states; to = marked.nextClearBit(to + 1)) {
        if (graph.hasEdge(from, to)) {
          marked.set(to);
          waiting.add(to);
        }
      }
    }
    return marked;
  }
}
