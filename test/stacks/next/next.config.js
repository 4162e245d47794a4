// React tells of most mismatches only in its development build.
export default {
  experimental: { allowDevelopmentBuild: true },
  turbopack: { root: `${import.meta.dirname}/..` },
};
