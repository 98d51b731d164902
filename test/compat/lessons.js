import { playLessons } from "./first-blood.js";

playLessons(console.log);
