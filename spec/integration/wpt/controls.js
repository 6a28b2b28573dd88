// Runs in a jsdom window. It gives a few elements the activation behavior that HTML does, through [defaultAction].
/* exported addControls */
function addControls({ Event, MouseEvent, defaultAction }) {
  const fire = (target, type, init) => target.dispatchEvent(new Event(type, { bubbles: true, ...init }));

  function submit(button) {
    if (!button.disabled && button.form?.isConnected) fire(button.form, 'submit', { cancelable: true });
  }

  function activateInput(input) {
    const wasChecked = input.checked;
    const isRival = (other) => other.type === 'radio' && other.checked && other.name && other.name === input.name;
    const rival = [...document.querySelectorAll('input')].find(isRival);
    if (input.type === 'checkbox') input.checked = !wasChecked;
    if (input.type === 'radio') input.checked = true;
    return {
      run() {
        if (input.type === 'submit') submit(input);
        if (!/checkbox|radio/.test(input.type) || !input.isConnected) return;
        fire(input, 'input', { composed: true });
        fire(input, 'change');
      },
      undo() {
        input.checked = wasChecked;
        if (rival) rival.checked = true;
      },
    };
  }

  const behaviors = [
    [HTMLInputElement, activateInput],
    [HTMLButtonElement, (button) => () => button.type === 'submit' && submit(button)],
    [HTMLAnchorElement, (link) => () => link.protocol === 'javascript:' && window.eval(link.pathname)],
  ];
  for (const [{ prototype }, activate] of behaviors) {
    prototype[defaultAction] = function (event) {
      return event instanceof MouseEvent && event.type === 'click' ? activate(this) : undefined;
    };
  }

  HTMLElement.prototype.click = function () {
    const init = { bubbles: true, cancelable: true, composed: true };
    if (!this.disabled) this.dispatchEvent(new MouseEvent('click', init));
  };
}
