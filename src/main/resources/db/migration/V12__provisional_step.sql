-- The step as far as an unfinished grading shows it, as JSON. It stands apart from step, which marks and boards read.
alter table submission add column provisional_step text;
