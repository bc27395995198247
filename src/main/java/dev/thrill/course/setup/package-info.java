/**
 * Listing, making and configuring courses.
 * The first start makes the admin and the practice course here.
 */
package dev.thrill.course.setup;
