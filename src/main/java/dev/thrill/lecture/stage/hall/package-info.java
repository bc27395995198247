/** The stage on the server, where phones can guess and students' programs can race. */
package dev.thrill.lecture.stage.hall;
