package arqlist.evaluation.internal.noise;

import arqlist.internal.Logs;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;

/** Draws an index by its weight, in constant time. Threads may share it. */
final class WeightedChoice {
  private final SharedStateDiscreteSampler table;

  WeightedChoice(double[] logWeights) {
    double[] weights = logWeights.clone();
    Logs.normalise(weights);
    Arrays.setAll(weights, i -> Math.exp(weights[i]));
    UniformRandomProvider unused = () -> 0; // Each draw brings its own.
    table = GuideTableDiscreteSampler.of(unused, weights);
  }

  int draw(UniformRandomProvider random) {
    return table.withUniformRandomProvider(random).sample();
  }
}
