// What every page needs: times in the reader's zone, and a question before a form marked data-confirm is sent.

const moments = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

function localise(root) {
  for (const element of root.querySelectorAll('time[datetime]')) {
    element.textContent = moments.format(new Date(element.dateTime));
  }
}

localise(document);
document.addEventListener('htmx:load', event => localise(event.target));
document.addEventListener('submit', event => {
  const question = event.target.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
});
