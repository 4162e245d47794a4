export default async function Page({ params }) {
  const { path = [] } = await params;
  return <h1>{`/${path.join('/')}`}</h1>;
}
