// The language and the units, which every request carries.

export const settings = {
  lang: navigator.language.startsWith('fr') ? 'fr' : 'en',
  units: 'si',
};

/** Returns what a request must state. SI goes without saying, which keeps the copied command short. */
export const stated = () => (settings.units === 'si' ? {lang: settings.lang} : {...settings});

export const CHOICES = {
  lang: {en: 'English', fr: 'Français'},
  units: {si: 'SI', us: 'US'},
};
