# The first weighted model, from which us-monthly was derived. accuracy.sh scores the two side by side.
version: 1
name: recipe
dataset: us
frequency: monthly
from: 1972-02
lags: 0
variance: constant
winsorise: {to: 2019-12}
clip: 4
weighting: {lags: 6, rounds: 2}
draws: 2000
burn-in: 1000
warm-draws: 400
warm-burn-in: 30
stored-draws: 200
groups:
  production:
    transform: log-diff
    series: [IPCONGD, IPDCONGD, IPNCONGD, IPBUSEQ, IPMAT, IPDMAT, IPNMAT, IPMANSICS, CUMFNS]
  payrolls:
    transform: log-diff
    series: [CES1021000001, USCONS, DMANEMP, NDMANEMP, SRVPRD, USWTRADE, USTRADE, USFIRE]
  hours:
    transform: log-diff
    series: [AWHMAN, AWOTMAN]
  labour-market:
    transform: log-diff
    series: [CE16OV, UNRATE, UEMPLT5, UEMP5TO14, UEMP15T26, CLAIMSx]
    invert: [UNRATE, UEMPLT5, UEMP5TO14, UEMP15T26, CLAIMSx]
  income-and-sales:
    transform: log-diff
    series: [W875RX1, DPCERA3M086SBEA, CMRMTSPLx, RETAILx, AMDMNOx]
