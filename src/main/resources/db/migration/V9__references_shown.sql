-- Whether the references have been open to students without an extension, and to the holder of one.
-- A later due time hides them again, and staff must still be warned.
alter table assignment add column references_shown boolean not null default false;
alter table extension add column references_shown boolean not null default false;

-- Until this version they opened at the due time.
update assignment a set references_shown = true from course_problem p
where p.course_id = a.course_id and p.problem = a.problem and p.reference_policy = 'AFTER_DEADLINE' and a.due_at < now();
update extension e set references_shown = true from assignment a
where a.id = e.assignment_id and a.references_shown and e.due_at < now();
