package dev.thrill.submission.student;

import dev.thrill.course.Course;
import dev.thrill.course.CourseVisit;
import dev.thrill.problem.Problem;

/** Where in a course a page is: what the navigation above every page about a problem needs. */
public record ProblemHeading(Course course, boolean staff, String problem, String title) {

    public static ProblemHeading of(CourseVisit visit, Problem problem) {
        return new ProblemHeading(visit.course(), visit.isStaff(), problem.name(), problem.title());
    }

    public String path() {
        return "/courses/" + course.slug + "/problems/" + problem;
    }
}
