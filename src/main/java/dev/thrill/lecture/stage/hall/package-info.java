/**
 * The stage on the server, where phones can guess and students' programs can race.
 * Every program is confined, and performances are kept in the database.
 */
package dev.thrill.lecture.stage.hall;
