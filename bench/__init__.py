"""The benchmarks. Each times arqlist and a peer on the same input, in the same run."""
