import 'navgrid/navgrid.css';
import Link from 'next/link';
import { Navgrid } from './navgrid';

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <Navgrid />
        <ui-navbar id="bar" current="url" breakpoint="md" position="sticky" trigger="click">
          <Link slot="brand" href="/">
            Acme
          </Link>
          <Link href="/docs">Docs</Link>
          <ui-subnav id="products" label="Products">
            <Link href="/anvils">Anvils</Link>
          </ui-subnav>
        </ui-navbar>
        <ui-container>
          <ui-row>
            <ui-col md="8">{children}</ui-col>
            <ui-col md="4">Beside</ui-col>
          </ui-row>
        </ui-container>
      </body>
    </html>
  );
}
