// A plain script, so that it also runs where the app's own would not. `popover` is the newest feature that the app needs.
if (!('popover' in HTMLElement.prototype)) {
  const notice = document.createElement('p');
  notice.setAttribute('role', 'alert');
  notice.style.cssText = 'margin:0;padding:8px 16px;background:#fff3cd;color:#000';
  notice.textContent =
    'This browser is too old for PDPTW Lab, and parts of the page will not work. It needs Chrome 114, Edge 114, Firefox 125 or Safari 17, or later.';
  document.body.insertBefore(notice, document.body.firstChild);
}
