import 'navgrid';
import 'navgrid/pagination';
import { useEffect, useState } from 'react';
import { Link, NavLink, useLocation } from 'react-router';

export function App() {
  const { pathname } = useLocation();
  const [items, setItems] = useState('alpha beta');
  const [span, setSpan] = useState('8');
  const [menuOpen, setMenuOpen] = useState(false);
  const [productsOpen, setProductsOpen] = useState(false);
  const [locked, setLocked] = useState(false);
  const [collapsed, setCollapsed] = useState(false);
  const [page, setPage] = useState(1);
  const [started, setStarted] = useState(false);
  // React attaches no custom listeners while it hydrates, so one more render must follow.
  useEffect(() => setStarted(true), []);

  return (
    <>
      <ui-navbar
        id="bar"
        current="url"
        overflow="more"
        breakpoint="sm"
        trigger="click"
        close-delay="200"
        container
        open={menuOpen}
        onui-toggle={(event) => setMenuOpen(event.detail.open)}
        onui-collapse={(event) => setCollapsed(event.detail.collapsed)}
      >
        <Link slot="brand" to="/">
          Acme
        </Link>
        {/* The two ways to hydrate a link that the bar has marked as current. */}
        <NavLink to="/docs">Docs</NavLink>
        <ui-subnav
          id="products"
          label="Products"
          open={productsOpen}
          onui-beforetoggle={(event) => locked && event.preventDefault()}
          onui-toggle={(event) => setProductsOpen(event.detail.open)}
        >
          <Link to="/anvils" suppressHydrationWarning>
            Anvils
          </Link>
        </ui-subnav>
        {items.split(' ').map((name) => (
          <Link key={name} className="keyed" to={`/items/${name}`}>
            {name}
          </Link>
        ))}
        <Link slot="end" to="/login">
          Log in
        </Link>
      </ui-navbar>
      <ui-container>
        <h1>{pathname}</h1>
        <ui-row gap={0}>
          <ui-col id="bound" md={span ? Number(span) : undefined}>
            Article
          </ui-col>
          <ui-col md="3">Sidebar</ui-col>
        </ui-row>
        <ui-pagination pages={9} page={page} onui-page={(event) => setPage(event.detail.page)} />
        <input id="items" value={items} onChange={(event) => setItems(event.target.value)} />
        <input id="span" value={span} onChange={(event) => setSpan(event.target.value)} />
        <button aria-controls="bar" onClick={() => setMenuOpen(!menuOpen)}>
          Menu
        </button>
        <button aria-controls="products" onClick={() => setProductsOpen(!productsOpen)}>
          Products
        </button>
        <button id="lock" onClick={() => setLocked(true)}>
          Lock
        </button>
        <output data-started={started}>
          {JSON.stringify({ menuOpen, productsOpen, collapsed, page })}
        </output>
      </ui-container>
    </>
  );
}
