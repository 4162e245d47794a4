import * as CookieConsent from 'vanilla-cookieconsent';
import 'vanilla-cookieconsent/dist/cookieconsent.css';

const consentModal = { title: 'Cookies', description: 'We use some.', acceptAllBtn: 'Accept' };
await CookieConsent.run({
  autoShow: false,
  hideFromBots: false,
  // A consent from an earlier test is not found.
  cookie: { name: `consent${Date.now()}`, expiresAfterDays: 0 },
  guiOptions: { consentModal: { layout: 'bar', position: 'bottom' } },
  categories: { necessary: { enabled: true } },
  language: {
    default: 'en',
    translations: { en: { consentModal, preferencesModal: { sections: [] } } },
  },
  onFirstConsent: window.choose,
});
window.askConsent = () => CookieConsent.show(true);
