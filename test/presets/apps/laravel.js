const php = (code) => `<?php\n${code}\n`;

/** The least of a Laravel application, on the framework that Debian ships. */
export const laravelApp = {
  'composer.json': JSON.stringify({
    repositories: [{ 'packagist.org': false }],
    autoload: { 'psr-4': { 'App\\': 'app/' } },
  }),
  '.env': 'GREETING=development\n',
  artisan: php(`$kernel = (require __DIR__ . '/bootstrap/app.php')->make(Illuminate\\Contracts\\Console\\Kernel::class);
    exit($kernel->handle(new Symfony\\Component\\Console\\Input\\ArgvInput, new Symfony\\Component\\Console\\Output\\ConsoleOutput));`),
  'public/index.php':
    php(`$kernel = (require __DIR__ . '/../bootstrap/app.php')->make(Illuminate\\Contracts\\Http\\Kernel::class);
    $kernel->handle(Illuminate\\Http\\Request::capture())->send();`),
  'bootstrap/app.php': php(`require_once 'Illuminate/autoload.php';
    require_once __DIR__ . '/../vendor/autoload.php';
    $app = new Illuminate\\Foundation\\Application(dirname(__DIR__));
    $app->singleton(Illuminate\\Contracts\\Http\\Kernel::class, Illuminate\\Foundation\\Http\\Kernel::class);
    $app->singleton(Illuminate\\Contracts\\Console\\Kernel::class, Illuminate\\Foundation\\Console\\Kernel::class);
    $app->singleton(Illuminate\\Contracts\\Debug\\ExceptionHandler::class, Illuminate\\Foundation\\Exceptions\\Handler::class);
    return $app;`),
  'app/Routes.php': php(`namespace App;
    class Routes extends \\Illuminate\\Foundation\\Support\\Providers\\RouteServiceProvider {
      function map() { $this->app['router']->get('/{page?}', Home::class); }
    }`),
  'app/Home.php': php(`namespace App;
    class Home { function __invoke() { return view('home', ['orders' => app('db')->table('orders')->count()]); } }`),
  'config/app.php':
    php(`return ['env' => 'production', 'locale' => 'en', 'greeting' => env('GREETING'), 'providers' => [
    Illuminate\\Cache\\CacheServiceProvider::class, Illuminate\\Database\\DatabaseServiceProvider::class,
    Illuminate\\Filesystem\\FilesystemServiceProvider::class, Illuminate\\Queue\\QueueServiceProvider::class,
    Illuminate\\Foundation\\Providers\\ConsoleSupportServiceProvider::class, Illuminate\\View\\ViewServiceProvider::class,
    Illuminate\\Bus\\BusServiceProvider::class, Illuminate\\Session\\SessionServiceProvider::class, App\\Routes::class]];`),
  'config/cache.php': php(
    `return ['default' => 'file', 'stores' => ['file' => ['driver' => 'file', 'path' => storage_path('framework/cache/data')]]];`,
  ),
  'config/database.php': php(`return ['default' => 'db', 'migrations' => 'migrations',
    'connections' => ['db' => ['driver' => 'sqlite', 'database' => env('DB_DATABASE')]]];`),
  'config/queue.php': php(
    `return ['default' => 'sync', 'connections' => ['sync' => ['driver' => 'sync']], 'failed' => []];`,
  ),
  'config/view.php': php(
    `return ['paths' => [resource_path('views')], 'compiled' => env('VIEW_COMPILED_PATH', storage_path('framework/views'))];`,
  ),
  'database/migrations/2026_01_01_000000_orders.php':
    php(`return new class extends Illuminate\\Database\\Migrations\\Migration {
      function up() { app('db')->unprepared('create table orders (id int); insert into orders values (1)'); }
    };`),
  'resources/views/home.blade.php': "one {{ config('app.greeting') }} {{ $orders }}",
};
