// The scenes in which a browser's own elements do not hear what Chromium's do. There the canvas must follow Chromium.
const clickAfterBoundary = 'the boundary events that follow a capture come before its click';

export const differences = {
  Firefox: {
    'a second button during a press': 'the first button still clicks after a second one was used',
    'a captured drag within the tree': clickAfterBoundary,
    'a captured drag over an overlay and a frame, and beyond the edge': clickAfterBoundary,
    'a captured drag out of the window and back': "the captor is left at the window's edge",
    'the Menu key': 'its contextmenu has the primary button',
  },
  WebKit: {
    'a drag between siblings': 'the hover moves to the common ancestor before its click',
    'a captured drag within the tree': 'the end of a capture leaves the tree, and the captor gets no click',
    'a captured drag over an overlay and a frame, and beyond the edge': 'the captor gets no click',
    'a captured drag out of the window and back': 'the end of a capture leaves the tree',
    'a canceled Shift+Tab': 'that key is called Unidentified',
    'the Menu key': 'its contextmenu has the secondary button',
    'a window switch with a focused widget': 'there is no focusout or focusin, and focus comes twice',
    'a click after a native menu': 'that press comes as a pointermove',
    'a move during a press under pointer lock': 'the move has no buttons, and the click no count',
  },
};
