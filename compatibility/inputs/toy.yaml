name: toy
dataset: toy
frequency: monthly
lags: 0
variance: constant
groups:
  goods: {transform: log-diff, series: [A, B]}
  jobs: {transform: log-diff, series: [C, D]}
