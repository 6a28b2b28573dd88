// Runs in gjs: a window that shows the page at an address in WebKitGTK, or a small empty one if there is no address.
/* global ARGV */
import Gtk from 'gi://Gtk?version=3.0';
import WebKit from 'gi://WebKit2?version=4.1';

Gtk.init(null);
const [url] = ARGV;
const frame = new Gtk.Window({ title: url ? 'Under test' : 'Another window' });
if (url) {
  const view = new WebKit.WebView();
  view.load_uri(url);
  frame.add(view);
  frame.set_default_size(1100, 800);
  frame.move(0, 0);
} else {
  frame.set_default_size(100, 100);
  frame.move(1250, 0);
}
frame.show_all();
Gtk.main();
