/** Listing, making and configuring courses. */
package dev.thrill.course.setup;
