import { runTour } from "./tour/tour.js";

runTour(console.log, { color: process.stdout.isTTY && !process.env.NO_COLOR });
