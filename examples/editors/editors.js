/* global CKEDITOR, DOMPurify, tinymce */
const {
  ClassicEditor,
  Essentials,
  GeneralHtmlSupport,
  Paragraph,
  Table,
  TableCaption,
} = CKEDITOR;

const [tiny] = await tinymce.init({
  selector: '#tinymce',
  license_key: 'gpl',
  custom_elements: 'sun-burst,waffle-chart,bar-100,five-cent-plot',
  extended_valid_elements:
    'sun-burst[*],waffle-chart[*],bar-100[*],five-cent-plot[*]',
});

const ckeditor = await ClassicEditor.create({
  attachTo: document.querySelector('#ckeditor'),
  licenseKey: 'GPL',
  plugins: [Essentials, Paragraph, Table, TableCaption, GeneralHtmlSupport],
  htmlSupport: {
    allow: [
      { name: 'div', attributes: /^data-(nickel|options|width|height)$/ },
    ],
  },
});

/** What each makes of some markup when it is saved. */
window.savedBy = {
  DOMPurify: (html) => DOMPurify.sanitize(html),
  TinyMCE: (html) => (tiny.setContent(html), tiny.getContent()),
  CKEditor: (html) => (ckeditor.setData(html), ckeditor.getData()),
};
