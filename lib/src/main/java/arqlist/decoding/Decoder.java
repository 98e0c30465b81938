package arqlist.decoding;

import arqlist.code.Word;
import java.util.List;

/** The ways to turn a sentence of accepted codewords into states. Ties go to the lower state. */
public enum Decoder {
  /** Plain ARQ: believes each received word. An unused codeword is an erasure. */
  ARQ("plain ARQ"),
  /** The paper's Algorithm 1: the sentence in the lists with the highest sentence weight. */
  CLDA("CLDA"),
  /** MAP decoding: the sentence in the lists with the highest weight times channel likelihood. */
  CHANNEL_AWARE("channel-aware"),
  /** Symbol-by-symbol MAP: at each position, the most probable state by {@link Posterior}. */
  POSTERIOR("posterior");

  private final String label;

  Decoder(String label) {
    this.label = label;
  }

  /** The name to show in a table or a legend. */
  public String label() {
    return label;
  }

  /**
   * The state at each position, or {@link Codebook#ERASURE} where the list is empty. The context
   * carries across an erasure. Where the model allows no continuation, decoding begins anew.
   */
  public int[] decode(Link link, List<Word> received) {
    return switch (this) {
      case ARQ -> received.stream().mapToInt(link.codebook()::state).toArray();
      case CLDA -> Clda.run(link.byContext(received), Clda.EARLIEST).sentence();
      case CHANNEL_AWARE -> Clda.run(link.byContextAndChannel(received), Clda.EARLIEST).sentence();
      case POSTERIOR -> link.posterior(received).sentence();
    };
  }
}
