// The server answers the page's "./uplot.js" from the uPlot WebJar; the npm package gives its types.
import uPlot from "uplot";

export default uPlot;
