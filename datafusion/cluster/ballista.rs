//! The example's query on a scheduler and two executors, which talk over loopback.

#[path = "../tests/common/mod.rs"]
mod common;

use std::time::Duration;

use ballista::prelude::{SessionConfigExt, SessionContextExt};
use ballista_core::serde::protobuf::scheduler_grpc_client::SchedulerGrpcClient;
use datafusion::execution::SessionStateBuilder;
use datafusion::prelude::{SessionConfig, SessionContext};

#[tokio::test(flavor = "multi_thread")]
async fn the_example_agrees_with_the_reference_on_a_cluster()
-> Result<(), Box<dyn std::error::Error>> {
    let config = SessionConfig::new_with_ballista().with_target_partitions(16);
    let mut state = SessionStateBuilder::new().with_config(config).with_default_features().build();
    halfeven_datafusion::register(&mut state)?;

    let address =
        ballista_scheduler::standalone::new_standalone_scheduler_from_state(&state).await?;
    let scheduler = SchedulerGrpcClient::connect(format!("http://{address}")).await?;
    for _ in 0..2 {
        ballista_executor::new_standalone_executor_from_state(scheduler.clone(), 1, &state).await?;
    }
    let mut context =
        SessionContext::remote_with_state(&format!("df://localhost:{}", address.port()), state)
            .await?;
    halfeven_datafusion::register(&mut context)?;
    let checks = async {
        common::check_invoices(&context).await?;
        common::check_window_filter(&context).await
    };
    Ok(tokio::time::timeout(Duration::from_secs(120), checks).await??)
}
