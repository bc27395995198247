/** Makes the runs that deciding asks for, and checks their answers. */
package dev.thrill.grading.measure;
