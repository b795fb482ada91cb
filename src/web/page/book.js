// What makes a page of the book live. The program itself is loaded when it is first needed.

import { enableExamples } from "./book/examples.js";
import { enableExercises } from "./book/exercises.js";
import { enableInstances } from "./book/instances.js";

enableExamples();
enableInstances();
enableExercises();
