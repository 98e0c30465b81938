# IJava, and all that builds the library and runs the notebooks on it.
name: arqlist
channels:
  - conda-forge
  - nodefaults
dependencies:
  - ijava=1.4.0
  - openjdk=17
  - maven=3.9
  - python=3.13
  - jupyterlab=4.6.4
  - nbclient=0.11.0
  - nbconvert=7.17.2
