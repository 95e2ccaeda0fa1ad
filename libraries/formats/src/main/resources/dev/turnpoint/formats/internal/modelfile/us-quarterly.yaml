# Qin and Qu's model on the components that FRED-QD has of the same five aggregates.
version: 1
name: us-quarterly
dataset: us-qd
frequency: quarterly
from: 1972Q2
form: A
lags: 0
variance: switching
winsorise: {to: 2019Q3}
groups:
  gdp-components:
    transform: log-diff
    series: [
      PCDGx, PCESVx, PCNDx, Y033RC1Q027SBEAx, PNFIx, PRFIx, EXPGSC1, IMPGSC1]
  # Production, capacity utilisation, payrolls and weekly hours.
  indicators:
    transform: log-diff
    series: [
      IPDMAT, IPNMAT, IPDCONGD, IPB51110SQ, IPNCONGD, IPBUSEQ, IPB51220SQ, CUMFNS, USMINE, USCONS,
      DMANEMP, NDMANEMP, USWTRADE, USTRADE, USINFO, USFIRE, USPBS, USEHS, USLAH, USSERV, USGOVT,
      AWHMAN, AWHNONAG, AWOTMAN]
